import { spawnSync } from 'node:child_process';

/** Ends a process that was spawned `detached`, together with everything it started. Windows knows no signals. */
export function killTree(pid: number, signal: NodeJS.Signals = 'SIGKILL'): void {
  // To kill(), 0 means our own group and -1 every process.
  if (!Number.isInteger(pid) || pid <= 1) return;
  const ended = process.platform === 'win32' ? taskkill(pid) : kill(-pid, signal);
  if (!ended) kill(pid, signal);
}

function taskkill(pid: number): boolean {
  const args = ['/pid', String(pid), '/T', '/F'];
  return spawnSync('taskkill', args, { stdio: 'ignore', windowsHide: true }).status === 0;
}

function kill(target: number, signal: NodeJS.Signals): boolean {
  try {
    return process.kill(target, signal);
  } catch {
    return false;
  }
}
