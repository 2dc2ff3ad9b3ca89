/** A paper or program that a job's results rest on. */
export interface Citation {
  /** Its BibTeX key. */
  readonly key: string;
  /** Each as `Family, Given`. A last `others` stands for those left out. */
  readonly authors: readonly string[];
  readonly title: string;
  readonly year?: number;
  /** Absent for software. */
  readonly journal?: string;
  readonly volume?: string;
  readonly pages?: string;
  readonly version?: string;
  readonly doi?: string;
  readonly url?: string;
}

/** The environment whose flowcharts, databases and vocabulary this project implements. */
export const SEAMM_CITATION: Citation = {
  key: "SEAMM",
  authors: ["Nash, Jessica", "Marin-Rimoldi, Eliseo", "Mostafanejad, Mohammad", "Saxe, Paul"],
  title: "SEAMM: Simulation Environment for Atomistic and Molecular Modeling",
  doi: "10.5281/zenodo.5153984",
};

/** A short form for the report. */
export function formatCitation({
  authors,
  title,
  journal,
  volume,
  pages,
  year,
  version,
  doi,
  url,
}: Citation): string {
  const names = authors.map((author) => author.split(",")[0]);
  const who = names.length > 2 || names.includes("others") ? `${names[0]} et al.` : names.join(" and ");
  const what = journal
    ? [journal, volume].filter(Boolean).join(" ")
    : [title, version].filter(Boolean).join(" ");
  const where = [who, what, pages].filter(Boolean).join(", ") + (year ? ` (${year})` : "");
  return [where, doi ? `doi:${doi}` : url].filter(Boolean).join(", ");
}

export function toBibtex({ key, authors, title, pages, doi, url, ...rest }: Citation): string {
  const tex = (text: unknown): string =>
    String(text)
      .replace(/[\\{}]/g, "")
      .replace(/[&%$#_]/g, "\\$&");
  const fields = [
    ["author", authors.map(tex).join(" and ")],
    // The second pair of braces keeps capitals such as those of "GFN2-xTB".
    ["title", `{${tex(title)}}`],
    ...Object.entries(rest).map(([name, value]) => [name, value === undefined ? undefined : tex(value)]),
    ["pages", pages?.replace(/[-–]+/, "--")],
    ["doi", doi],
    ["url", url],
  ].filter(([, value]) => value);
  const lines = fields.map(([name, value]) => `  ${name} = {${value}},\n`);
  return `@${rest.journal ? "article" : "misc"}{${key},\n${lines.join("")}}\n`;
}
