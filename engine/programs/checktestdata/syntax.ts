/** Every `bytes` holds one byte in each character. */
export type Expression =
  | { kind: 'number'; spelling: string }
  | { kind: 'string'; bytes: string }
  | Variable
  | { kind: 'STRLEN' | 'negation'; operand: Expression }
  | { kind: 'arithmetic'; operator: string; left: Expression; right: Expression };

export interface Variable {
  kind: 'variable';
  name: string;
  indices: Expression[];
}

export type Test =
  | { kind: 'ISEOF' }
  | { kind: 'MATCH'; bytes: string }
  | { kind: 'UNIQUE'; names: string[] }
  | { kind: 'INARRAY'; value: Expression; name: string }
  | { kind: 'not'; operand: Test }
  | { kind: 'logic'; operator: string; left: Test; right: Test }
  | { kind: 'comparison'; operator: string; left: Expression; right: Expression };

export interface Loop {
  kind: 'loop';
  counter?: Variable;
  limit: { count: Expression } | { condition: Test };
  separator?: Command;
  body: Command[];
}

export type Action =
  | { kind: 'read'; name: string; operands: Expression[]; into?: Variable; notation?: string }
  | { kind: 'ASSERT'; condition: Test; source: string }
  | { kind: 'SET'; assignments: { target: Variable; value: Expression }[] }
  | { kind: 'UNSET'; names: string[] }
  | { kind: 'IF'; condition: Test; body: Command[]; otherwise: Command[] }
  | Loop;

export type Command = Action & { line: number };
