import { Upload } from "lucide-react";
import { type ComponentProps, useRef } from "react";
import { Button } from "../ui/Button";

export function FileButton({
  onFile,
  ...button
}: ComponentProps<typeof Button> & { onFile: (file: File) => void }) {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button icon={Upload} {...button} onClick={() => input.current?.click()} />
      <input
        ref={input}
        type="file"
        hidden
        onChange={({ target }) => {
          const file = target.files?.[0];
          // Emptied, so that the same file can be chosen again once it is corrected.
          target.value = "";
          if (file) onFile(file);
        }}
      />
    </>
  );
}
