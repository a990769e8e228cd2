import { expect, onTestFinished, test } from 'vitest';
import { Session } from '../../dist/index.js';

function open(options) {
  const session = new Session(options);
  onTestFinished(() => session.close());
  return session;
}

test('each session has a world of its own, which lasts from call to call', async () => {
  const [first, second] = [open(), open()];
  await first.run('(defun answer () 42)');
  expect((await first.run('(answer)')).events[0].value).toBe('42');
  expect((await second.run('(answer)')).ok).toBe(false);
});

test('an interruption fails the running form and keeps the world', async () => {
  const session = open();
  await session.run('(defun spin (x) (declare (xargs :mode :program)) (if x (spin x) 0))');
  const options = { keepGoing: true, onOutput: () => session.interrupt() };
  const { events } = await session.run('(prog2$ (cw "go") (spin t)) (+ 1 1)', options);
  expect(events).toMatchObject([{ status: 'timeout', message: 'interrupted' }]);
  expect((await session.run('(spin nil)')).ok).toBe(true);
});

test('a session knows its prompt, its names and where a form ends', async () => {
  const session = open();
  await session.run('(defun my-own-name () 1) (program) (set-guard-checking nil)');
  expect(await session.prompt()).toBe('ACL2 p>');
  expect(await session.completions('my-own')).toEqual(['my-own-name']);
  expect(await Promise.all(['(a "b)"', ':pe', '(a) ; ('].map((text) => session.isComplete(text)))).toEqual([
    false,
    false,
    true,
  ]);
});

test('an unreadable file and a closed session reject', async () => {
  const session = open();
  await expect(session.load('absent.lisp')).rejects.toThrow('no such file');
  await session.close();
  await expect(session.run('1')).rejects.toThrow('closed');
});
