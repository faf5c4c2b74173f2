import type { ComponentProps } from "react";
import { Button } from "../ui/Button";
import { useEditor } from "./context";
import type { Tool } from "./tools";

/** Takes up a drawing tool, or puts it down. */
export function ToolButton({ tool, ...button }: ComponentProps<typeof Button> & { tool: Tool }) {
  const editor = useEditor();
  const isHeld = editor.tool === tool;
  return (
    <Button
      {...button}
      aria-pressed={isHeld}
      onClick={() => editor.setTool(isHeld ? null : tool)}
    />
  );
}
