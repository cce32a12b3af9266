import { type ChildProcess, spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { createInterface } from "node:readline";

/** A `reword serve` of our own, started when it is first needed. */
export class Server {
  readonly token = randomUUID();
  private process?: ChildProcess;
  private started?: Promise<string>;

  address(command: string, rules: string, folder: string): Promise<string> {
    return (this.started ??= new Promise((resolve, reject) => {
      const options = ["serve", "--port", "0", ...(rules ? [`--rules=${rules}`] : [])];
      const program = command.endsWith(".jar") ? ["java", "-jar", command] : [command];
      const env = { ...process.env, REWORD_TOKEN: this.token };
      const child = spawn(program[0], [...program.slice(1), ...options], { cwd: folder, env });
      this.process = child;
      let errors = "";
      const fail = (message: string) => {
        if (this.process === child) this.started = undefined;
        reject(new Error(message));
      };
      child.stderr.on("data", (chunk) => (errors = (errors + String(chunk)).slice(-2000)));
      child.on("error", ({ message }) => fail(`Cannot start "${command}": ${message}`));
      child.on("close", () => fail(errors || "Reword has stopped."));
      createInterface(child.stdout).once("line", resolve);
    }));
  }

  stop(): void {
    this.process?.kill();
    this.process = this.started = undefined;
  }
}
