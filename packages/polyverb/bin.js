#!/usr/bin/env node
import { program } from './dist/command.js';

await program.cli();
