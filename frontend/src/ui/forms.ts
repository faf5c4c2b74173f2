import type { KeyboardEvent } from "react";

/** For long forms: Enter settles the field that it is pressed in, and only the button submits. */
export function keepEnterInField(event: KeyboardEvent): void {
  if (event.key === "Enter" && event.target instanceof HTMLInputElement) event.preventDefault();
}
