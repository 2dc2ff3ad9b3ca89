import { LitElement, type PropertyDeclarations, type PropertyValues } from "lit";

/**
 * What makes a widget behave like a native control: a `value`, a place in its form, `disabled`, validity, and `input`
 * and `change` events for what the user does, but not for what code sets.
 */
export abstract class Control<Value> extends LitElement {
  static readonly formAssociated = true;
  static override shadowRootOptions: ShadowRootInit = {
    ...LitElement.shadowRootOptions,
    delegatesFocus: true,
  };
  static override properties: PropertyDeclarations = {
    name: { reflect: true },
    label: {},
    disabled: { type: Boolean, reflect: true },
  };

  abstract value: Value;
  declare name: string | undefined;
  /** What it is called, on the page and to a screen reader. */
  declare label: string;
  declare disabled: boolean;
  protected readonly internals: ElementInternals = this.attachInternals();
  #initial: { readonly value: Value } | undefined;
  #customError = "";

  constructor() {
    super();
    this.label = "";
    this.disabled = false;
  }

  get form(): HTMLFormElement | null {
    return this.internals.form;
  }

  get validity(): ValidityState {
    return this.#synced().validity;
  }

  get validationMessage(): string {
    return this.#synced().validationMessage;
  }

  checkValidity(): boolean {
    return this.#synced().checkValidity();
  }

  reportValidity(): boolean {
    return this.#synced().reportValidity();
  }

  setCustomValidity(message: string): void {
    this.#customError = message;
    this.#synced();
    this.requestUpdate();
  }

  formDisabledCallback(): void {
    // It can come in the middle of an update, as the attribute is reflected.
    queueMicrotask(() => this.requestUpdate());
  }

  formResetCallback(): void {
    if (this.#initial) this.value = this.#initial.value;
  }

  /** Whether it is disabled, by itself or by a fieldset. */
  protected get isDisabled(): boolean {
    return this.disabled || (!this.hasAttribute("disabled") && this.matches(":disabled"));
  }

  /** What is wrong with the value, or empty text. */
  protected get problem(): string {
    return this.#customError || this.validate();
  }

  protected validate(): string {
    return "";
  }

  /** What its form submits. */
  protected formValue(): string {
    return typeof this.value === "string" ? this.value : JSON.stringify(this.value);
  }

  /** Says that the user has changed the value. While they are still typing, send only `input`. */
  protected notify(...types: readonly ("input" | "change")[]): void {
    this.#synced();
    for (const type of types.length > 0 ? types : ["input", "change"])
      this.dispatchEvent(new Event(type, { bubbles: true, composed: true }));
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    // Those of its parts would reach the page as if they were its own.
    for (const type of ["input", "change"]) root.addEventListener(type, (event) => event.stopPropagation());
    return root;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    this.#initial ??= { value: this.value };
    this.#synced();
  }

  #synced(): ElementInternals {
    const { problem } = this;
    const anchor =
      this.shadowRoot?.querySelector<HTMLElement>("input, select, textarea, button, [tabindex]") ?? undefined;
    this.internals.setFormValue(this.formValue());
    this.internals.setValidity({ customError: problem !== "" }, problem, anchor);
    return this.internals;
  }
}
