import * as vscode from 'vscode';

const taskType = 'logictools';

interface CheckTask extends vscode.TaskDefinition {
  args?: string[];
}

/** Offers a task that checks a whole folder, with its findings in the Problems view. */
export function registerTasks(context: vscode.ExtensionContext, server: string): void {
  const create = (definition: CheckTask, folder: vscode.WorkspaceFolder): vscode.Task => {
    const execution = new vscode.ProcessExecution(server, ['check', ...(definition.args ?? ['.'])], {
      cwd: folder.uri.fsPath,
    });
    const task = new vscode.Task(definition, folder, 'check', taskType, execution, '$logictools');
    task.group = vscode.TaskGroup.Build;
    return task;
  };
  context.subscriptions.push(
    vscode.tasks.registerTaskProvider(taskType, {
      provideTasks: () => (vscode.workspace.workspaceFolders ?? []).map((folder) => create({ type: taskType }, folder)),
      resolveTask: (task) => (typeof task.scope === 'object' ? create(task.definition, task.scope) : undefined),
    }),
    vscode.commands.registerCommand('logictools.check', () =>
      vscode.commands.executeCommand('workbench.action.tasks.runTask', `${taskType}: check`),
    ),
    vscode.commands.registerCommand('logictools.openExamples', () => copyExamples(context)),
  );
}

/** Runs write beside their files, so the examples are copied out of the extension. */
async function copyExamples(context: vscode.ExtensionContext): Promise<void> {
  const [parent] =
    (await vscode.window.showOpenDialog({
      canSelectFolders: true,
      canSelectFiles: false,
      openLabel: 'Copy the examples here',
    })) ?? [];
  if (parent) {
    const copy = vscode.Uri.joinPath(parent, 'logictools-examples');
    await vscode.workspace.fs.copy(vscode.Uri.joinPath(context.extensionUri, 'examples'), copy, { overwrite: false });
    await vscode.commands.executeCommand('vscode.openFolder', copy, { forceNewWindow: true });
  }
}
