import fc from "fast-check";

// Property tests are repeatable. SEAMM_TEST_SEED explores other cases.
fc.configureGlobal({ seed: Number(process.env.SEAMM_TEST_SEED ?? 20261221) });
