import { Pause, Play } from "lucide-react";
import { formatDuration } from "../format/quantities";
import { IconButton } from "../ui/Button";
import type { Clock } from "./useClock";

export function TimeSlider({ clock }: { clock: Clock }) {
  const moment = formatDuration(clock.timeS, Math.round);
  return (
    <div className="time-slider">
      <IconButton
        className="primary"
        icon={clock.playing ? Pause : Play}
        label={clock.playing ? "Pause" : "Play"}
        onClick={clock.toggle}
      />
      <p>
        <strong>{moment}</strong>
        <span className="soft small">after the order</span>
      </p>
      <input
        type="range"
        aria-label="Time after the order"
        aria-valuetext={moment}
        max={clock.endS}
        step={clock.stepS}
        value={clock.timeS}
        onChange={(event) => clock.seek(event.target.valueAsNumber)}
      />
    </div>
  );
}
