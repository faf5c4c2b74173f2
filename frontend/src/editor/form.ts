import type { ReactNode } from "react";
import type { Item, LayerName, Scenario } from "../api/types";
import type { Shape } from "../geometry/shapes";

export interface FieldsProps<T> {
  item: T;
  set: (changes: Partial<T>) => void;
}

/** How one layer's items begin, and the fields that edit them. */
export interface Form<Name extends LayerName> {
  /** `nowS` is the time since the order, if a plan is under way. */
  create: (scenario: Scenario, geometry: Shape, nowS: number | null) => Item<Name>;
  Fields?: (props: FieldsProps<Item<Name>>) => ReactNode;
  /** What a new item would do, shown before it is added. */
  Preview?: (props: { item: Item<Name> }) => ReactNode;
}
