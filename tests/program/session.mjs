import { once } from 'node:events';
import { DebugClient } from '@vscode/debugadapter-testsupport';

/** VS Code's test client on a running adapter, with short words for what the tests do. */
export class Session extends DebugClient {
  printed = '';

  constructor(adapter) {
    super('', '', 'logictools');
    this.adapter = adapter;
    this.defaultTimeout = 60_000;
    this.connect(adapter.stdout, adapter.stdin);
    this.on('output', ({ body }) => (this.printed += body.output));
  }

  /** Launches a file, and waits until it has stopped at its start. */
  async begin(path, options = {}) {
    this.path = path;
    await this.initializeRequest();
    await this.launchRequest({ program: path, stopOnEntry: true, ...options });
    await this.move('configurationDone');
    return this;
  }

  async ask(command, args) {
    return (await this.customRequest(command, args)).body;
  }

  /** Sends a request, and gives the next stop as "reason line". */
  async move(command, args = {}) {
    const [{ body }] = await Promise.all([
      this.waitForEvent('stopped'),
      this.ask(command, { threadId: this.threadId, ...args }),
    ]);
    const [top] = (await this.ask('stackTrace', { threadId: body.threadId })).stackFrames;
    Object.assign(this, { threadId: body.threadId, frameId: top?.id });
    return `${body.reason} ${top?.line}`;
  }

  async breakAt(breakpoint) {
    return (await this.ask('setBreakpoints', { source: { path: this.path }, breakpoints: [breakpoint] }))
      .breakpoints[0];
  }

  async watch(variable) {
    const { dataId } = await this.ask('dataBreakpointInfo', variable);
    await this.ask('setDataBreakpoints', { breakpoints: [{ dataId }] });
  }

  async value(expression, context = 'watch') {
    return (await this.ask('evaluate', { expression, context, frameId: this.frameId })).result;
  }

  /** Runs to the end, and gives all that was printed. */
  async finish() {
    await Promise.all([this.waitForEvent('terminated'), this.ask('continue', { threadId: this.threadId })]);
    return this.printed;
  }

  async close() {
    await Promise.all([once(this.adapter, 'exit'), this.disconnectRequest()]);
  }
}
