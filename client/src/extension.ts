import * as vscode from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import { registerDebugging } from './debugging';
import { registerExterns } from './externs';
import { createLanguageClient } from './languageClient';
import { claimListings } from './listings';
import { registerModels } from './models';
import { registerPrompts } from './prompts';
import { findServer } from './server';
import { registerSimulation } from './simulation';
import { superviseServer } from './status';
import { registerTasks } from './tasks';

let client: LanguageClient | undefined;

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  const server = await findServer(context);
  client = createLanguageClient(context, server);
  claimListings(context);
  registerModels(context, server);
  registerDebugging(context, server, client);
  registerPrompts(context);
  registerSimulation(context, client);
  registerExterns(context, client);
  registerTasks(context, server);
  superviseServer(context, client, server);
}

export async function deactivate(): Promise<void> {
  await (client?.isRunning() ? client.stop() : undefined);
}
