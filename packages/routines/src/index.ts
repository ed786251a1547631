export type {
  ApprovalStep,
  CommandStep,
  ExecStep,
  ParallelStep,
  RoutineDefinition,
  RoutineStep,
  SetStep,
  SleepStep,
  Step,
  ToolStep,
  VarDefinition,
} from './definition/types.ts';
export type { RoutinePlan, RoutineSummary, StepSummary } from './engine/summary.ts';
export { type RoutinesOptions, withRoutineCommands, withRoutines } from './extension.ts';
export { type RunRoutineOptions, runRoutine } from './run-routine.ts';
