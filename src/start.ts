#!/usr/bin/env node
// The command's entry point. Node's compile cache only covers files that load after it is turned on, so the command
// itself is in another file.
import Module from 'node:module';

// Node 20 does not have it.
(Module as { enableCompileCache?(): void }).enableCompileCache?.();

void import('./cli.js');
