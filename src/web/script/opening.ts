// Gets the text of a file that is chosen or dropped, or of what is pasted, for module/opening.c.
import { type Core, NoteKind } from "./core";
import { confirmTyping, part } from "./elements";

/** The desktop's limit. */
const MOST_MEBIBYTES = 64;

export function chooseFile(): void {
  part("chooser").click();
}

/** UTF-16 has its mark. What is not UTF-8 either is taken to be from Western Windows. */
function decode(bytes: Uint8Array): string {
  const marks: Record<string, string> = { "255,254": "utf-16le", "254,255": "utf-16be" };
  try {
    return new TextDecoder(marks[`${bytes.subarray(0, 2)}`], { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

export function listenToFiles(core: Core, changed: () => void): void {
  function open(text: string, name: string): void {
    confirmTyping();
    // A zero would end the text. Like any control character, its stand-in marks a binary file.
    core.call.open_text(core.write(text.replace(/\0/g, "\x01")), core.write(name));
    changed();
  }

  async function openFiles([file, ...others]: File[]): Promise<void> {
    if (!file) return;
    const bytes =
      others.length > 0
        ? "give one file at a time. A shapefile opens in the desktop program sphbary"
        : file.size > MOST_MEBIBYTES * 2 ** 20
          ? `it is over the limit of ${MOST_MEBIBYTES} MiB`
          : await file.arrayBuffer().catch(() => "the browser could not read it");
    if (typeof bytes !== "string") open(decode(new Uint8Array(bytes)), file.name);
    else core.say(`“${file.name}” was not opened: ${bytes}.`, NoteKind.Fault);
    changed();
  }

  /** A text is left to the field that it is dropped on or pasted into. */
  function take(event: Event, data: DataTransfer | null, name: string): void {
    const text = data?.getData("text/plain") ?? "";
    const files = [...(data?.files ?? [])];
    const target = event.type === "paste" ? document.activeElement : (event.target as Element);
    const isText = event.type === "paste" ? text !== "" : files.length === 0;
    if (isText && target?.matches("input[type=text], textarea")) return;
    event.preventDefault();
    if (!isText) void openFiles(files);
    else if (text) open(text, name);
  }

  const chooser = part<HTMLInputElement>("chooser");
  chooser.onchange = () => {
    void openFiles([...(chooser.files ?? [])]);
    chooser.value = ""; // so that the same file can be chosen again
  };
  document.addEventListener("dragover", (event) => event.preventDefault());
  document.addEventListener("drop", (event) => take(event, event.dataTransfer, "dropped text"));
  document.addEventListener("paste", (event) => take(event, event.clipboardData, "pasted text"));
}
