import { useQuery } from "@tanstack/react-query";
import { Download } from "lucide-react";
import { IMMUTABLE } from "../api/cache";
import { api, apiUrl } from "../api/client";

export const planFileUrl = (run_id: string, path: string) =>
  apiUrl("/runs/{run_id}/files/{path}", { path: { run_id, path } });

/** Downloads of those of `files`, by path, that the plan has. */
export function PlanFiles({ runId, files }: { runId: string; files: Record<string, string> }) {
  const present = useQuery({
    queryKey: ["plan-files", runId],
    queryFn: () => api("get", "/runs/{run_id}/files", { path: { run_id: runId } }),
    ...IMMUTABLE,
  }).data;
  const offered = Object.entries(files).filter(([path]) => present?.some((f) => f.path === path));
  if (!offered.length) return null;
  return (
    <section className="stack tight">
      <h2>Download</h2>
      <div className="row wrap">
        {offered.map(([path, label]) => (
          <a key={path} className="button" download href={planFileUrl(runId, path)}>
            <Download aria-hidden />
            {label} ({path.slice(-3).toUpperCase()})
          </a>
        ))}
      </div>
    </section>
  );
}
