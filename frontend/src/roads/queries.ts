import { queryOptions } from "@tanstack/react-query";
import { IMMUTABLE } from "../api/cache";
import { api } from "../api/client";

export const networkQuery = (network_id: string) =>
  queryOptions({
    queryKey: ["networks", "one", network_id],
    queryFn: () => api("get", "/networks/{network_id}", { path: { network_id } }),
  });

/** Also gives a map its bounds, credit and driving side. */
export const roadReportQuery = (network_id: string) =>
  queryOptions({
    queryKey: ["road-report", network_id],
    queryFn: () => api("get", "/networks/{network_id}/report", { path: { network_id } }),
    ...IMMUTABLE,
  });

export const roadsQuery = (network_id: string) =>
  queryOptions({
    queryKey: ["roads", network_id],
    queryFn: async () =>
      (await api("get", "/networks/{network_id}/roads", { path: { network_id } })).features,
    ...IMMUTABLE,
  });
