import { Command, Option } from "commander";

type Part = (folder: string | undefined) => void | Promise<void>;

/** Runs a benchmark's parts in turn, or the one that `--only` names. */
export async function runParts(
  name: string,
  parts: Readonly<Record<string, Part>>,
  folderHelp?: string,
): Promise<void> {
  const program = new Command(name).addOption(new Option("--only <part>", "one part").choices(Object.keys(parts)));
  if (folderHelp) program.argument("[folder]", folderHelp);
  const { only } = program.parse().opts<{ only?: string }>();
  for (const [title, part] of Object.entries(parts)) {
    if (only && only !== title) continue;
    console.log(`\n## ${title}\n`);
    await part(program.args[0]);
  }
}
