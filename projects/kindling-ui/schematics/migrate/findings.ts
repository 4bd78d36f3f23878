/** Something that a file uses and the library lacks. */
export interface Finding {
  readonly name: string;
  /** Its place in the text that was checked. */
  readonly offset: number;
  /** Otherwise the app builds, and the name has no effect. */
  readonly breaksBuild: boolean;
  /** What to use in its place, if anything. */
  readonly advice?: string;
  /** Its new name, where it has only been renamed. The migration makes that change by itself. */
  readonly rename?: { readonly from: string; readonly to: string };
}

/** A finding as the report lists it. */
export interface Located extends Finding {
  readonly path: string;
  readonly line: number;
}

export function locate(path: string, text: string, finding: Finding): Located {
  return { ...finding, path, line: text.slice(0, finding.offset).split('\n').length };
}

export function applyRenames(text: string, findings: readonly Finding[]): string {
  // A two-way binding is found twice.
  const renames = new Map(findings.flatMap(({ offset, rename }) => (rename ? [[offset, rename] as const] : [])));
  return [...renames]
    .sort(([a], [b]) => b - a)
    .reduce(
      (all, [at, { from, to }]) =>
        all.startsWith(from, at) ? all.slice(0, at) + to + all.slice(at + from.length) : all,
      text,
    );
}

function section(title: string, findings: readonly Located[]): string[] {
  const lines = findings
    .slice()
    .sort((a, b) => a.path.localeCompare(b.path) || a.offset - b.offset)
    .map(({ path, line, name, advice }) => `  ${path.slice(1)}:${line}  ${name}${advice ? `  →  ${advice}` : ''}`);
  return lines.length > 0 ? ['', title, ...new Set(lines)] : [];
}

/** The totals, and then the findings, with those that break the build first. */
export function report(changedFiles: number, findings: readonly Located[]): string {
  const renamed = findings.filter(({ rename }) => rename).map((each) => ({ ...each, advice: each.rename?.to }));
  const breaking = findings.filter(({ rename, breaksBuild }) => !rename && breaksBuild);
  const others = findings.filter(({ rename, breaksBuild }) => !rename && !breaksBuild);
  return [
    `Files changed: ${changedFiles}. Names renamed: ${renamed.length}. To fix before the app builds: ${breaking.length}. To check: ${others.length}.`,
    ...(breaking.length + others.length === 0 ? ['Nothing was found that Kindling UI lacks.'] : []),
    ...section('To fix before the app builds:', breaking),
    ...section('To check:', others),
    ...section('Renamed:', renamed),
    '',
  ].join('\n');
}
