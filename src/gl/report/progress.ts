const BAR_WIDTH = 20;

function duration(seconds: number): string {
  return seconds < 90 ? `${Math.ceil(seconds)} s` : `${Math.round(seconds / 60)} min`;
}

export function progressLine(done: number, total: number, milliseconds: number): string {
  const bar = '#'.repeat(Math.floor((BAR_WIDTH * done) / total)).padEnd(BAR_WIDTH, '-');
  const left = done === 0 ? '' : `, about ${duration(((total - done) * milliseconds) / done / 1000)} left`;
  return `[${bar}] ${done} of ${total} cases${left}`;
}
