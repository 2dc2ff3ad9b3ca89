import { structureFormats } from "@seamm-ts/molsystem";
import { text } from "@seamm-ts/seamm-core";

const FROM_EXTENSION = "from extension";

/** The parameters that Read Structure and Write Structure share. */
export const fileParameters = {
  file: text({ help: "The file." }),
  fileType: text({
    key: "file type",
    default: FROM_EXTENSION,
    words: [
      FROM_EXTENSION,
      ...structureFormats().flatMap(({ extensions }) => extensions.map((extension) => `.${extension}`)),
    ],
    help: "Its format, as an extension. Open Babel's formats work when it is installed.",
  }),
};

/** The format that `file type` names, which Python SEAMM may follow with a description. */
export function formatOf(fileType: string): string | undefined {
  return fileType.trim().toLowerCase() === FROM_EXTENSION ? undefined : /[^\s.]+/.exec(fileType)?.[0];
}

/** A path as its folder, its stem, and its extension with any `.gz` or `.bz2`. */
export function splitPath(path: string): [folder: string, stem: string, extension: string] {
  const [, folder = "", stem = "", extension = ""] = /^(.*\/)?(.*?)((?:\.[^.]*)?(?:\.gz|\.bz2)?)$/is.exec(
    path,
  )!;
  return [folder, stem, extension];
}
