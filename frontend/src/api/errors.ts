export class ApiError extends Error {
  constructor(
    /** 0 when the server could not be reached. */
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

export function hasStatus(error: unknown, status: number): boolean {
  return error instanceof ApiError && error.status === status;
}

/** Whether the same request may well succeed in a moment. */
export function isPassing(error: unknown): boolean {
  return [0, 502, 503, 504].some((status) => hasStatus(error, status));
}

/** The server's messages also serve the command line, whose flags mean nothing here. */
export function plainly(message: string): string {
  return message
    .replace(/ \(--[^)]*\)/g, "")
    .replaceAll("default_shelter_capacity", "a default capacity");
}

export function messagesOf(error: unknown): string[] {
  return plainly(error instanceof Error ? error.message : String(error)).split("\n");
}
