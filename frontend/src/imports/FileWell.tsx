import { FileButton } from "./FileButton";

interface Props {
  file?: File;
  onFile: (file: File) => void;
  /** The formats that are read. */
  children: string;
}

export function FileWell({ file, onFile, children }: Props) {
  return (
    <div className="drop-well">
      <strong role="status">{file?.name ?? "Drop a file here"}</strong>
      <p className="soft small">{children}</p>
      <FileButton onFile={onFile}>{file ? "Choose another file" : "Choose a file"}</FileButton>
    </div>
  );
}
