import { SunMoon } from "lucide-react";
import { Segments } from "../ui/Choices";
import { Menu } from "../ui/Menu";
import { setPreferences, usePreferences } from "./preferences";

export function DisplayMenu() {
  const { theme, units } = usePreferences();
  return (
    <Menu label="Display" icon={SunMoon} showLabel>
      <div className="menu-section stack">
        <Segments
          legend="Theme"
          value={theme}
          options={{ system: "System", light: "Light", dark: "Dark" }}
          onChange={(theme) => setPreferences({ theme })}
        />
        <Segments
          legend="Distances"
          value={units}
          options={{ kilometres: "Kilometres", miles: "Miles" }}
          onChange={(units) => setPreferences({ units })}
        />
      </div>
    </Menu>
  );
}
