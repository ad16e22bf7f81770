// The Pascal that pascal.ts puts before a checker's own declarations. It compiles in every mode, and makes only
// system calls that UOJ allows: a pipe, flock and any file opened for writing would end the checker.

export const RUNTIME_UNITS = ['BaseUnix', 'Syscall'];

/** Holds back all that the checker prints, until its exit code is known. */
export const VERDICT = `
var
  roads_said: array[0..4095] of AnsiChar;
  roads_length, roads_stderr: LongInt;
  roads_methods: array[0..2] of Pointer;
  roads_table: Pointer;
  roads_guard: IUnknown;
  roads_stack: array[0..65535] of Byte;
  roads_old_fault: BaseUnix.SigActionRec;

procedure roads_say(const data; count: LongInt);
begin
  if count > SizeOf(roads_said) - roads_length then count := SizeOf(roads_said) - roads_length;
  System.Move(data, roads_said[roads_length], count);
  Inc(roads_length, count);
end;

procedure roads_drain(var t: System.TextRec);
begin
  roads_say(t.BufPtr^, t.BufPos);
  t.BufPos := 0;
end;

procedure roads_capture(var f: System.Text);
begin
  with System.TextRec(f) do begin
    Mode := System.fmOutput;
    Handle := 1;
    BufPos := 0;
    LineEnd := #10;
    InOutFunc := @roads_drain;
    FlushFunc := @roads_drain;
    CloseFunc := @roads_drain;
  end;
end;

procedure roads_rule(code: LongInt);
var verdict: ShortString;
begin
  case code of
    0: verdict := 'ok ';
    1, 2, 4, 8: begin verdict := 'wrong answer '; code := 1 end;
    else begin verdict := 'FAIL '; code := 3 end;
  end;
  BaseUnix.FpWrite(roads_stderr, PAnsiChar(@verdict[1]), Length(verdict));
  BaseUnix.FpWrite(roads_stderr, PAnsiChar(@roads_said), roads_length);
  BaseUnix.FpExit(code);
end;

{ Some run-time errors have the numbers of wrong answers: 2 is a missing file. }
procedure roads_release; cdecl;
begin
  if System.ErrorAddr = nil then roads_rule(System.ExitCode) else roads_rule(3);
end;

{ Free Pascal's own handler needs the stack, so it cannot report that the stack is full. }
procedure roads_fault(signal: LongInt; info: BaseUnix.PSigInfo; context: BaseUnix.PSigContext); cdecl;
const message: ShortString = 'stack overflow';
begin
{$IF DEFINED(LINUX) AND DEFINED(CPUX86_64)}
  if PtrUInt(info^._sifields._sigfault._addr) - (context^.rsp - 4096) < 1 shl 30 then begin
    roads_say(message[1], Length(message));
    roads_rule(3);
  end;
{$ENDIF}
  roads_old_fault.sa_handler(signal, info, context);
end;

procedure roads_watch_stack;
var stack: array[0..2] of PtrUInt; action: BaseUnix.SigActionRec;
begin
{$IF DEFINED(LINUX) AND DEFINED(CPUX86_64)}
  stack[0] := PtrUInt(@roads_stack); stack[1] := 0; stack[2] := SizeOf(roads_stack);
  Syscall.Do_SysCall(Syscall.syscall_nr_sigaltstack, PtrInt(@stack), 0);
  BaseUnix.FpSigAction(BaseUnix.SIGSEGV, nil, @roads_old_fault);
  action := roads_old_fault;
  action.sa_handler := BaseUnix.SigActionHandler(@roads_fault);
  action.sa_flags := action.sa_flags or BaseUnix.SA_ONSTACK;
  BaseUnix.FpSigAction(BaseUnix.SIGSEGV, @action, nil);
{$ENDIF}
end;

procedure roads_enter;
begin
  System.FileMode := 0;
  roads_stderr := BaseUnix.FpDup(2);
  BaseUnix.FpDup2(1, 2);
  roads_capture(System.Output);
  roads_capture(System.StdOut);
  roads_capture(System.ErrOutput);
  roads_capture(System.StdErr);
  roads_watch_stack;
  { A global interface is released after every exit procedure, even where the checker breaks their chain. }
  roads_methods[2] := @roads_release;
  roads_table := @roads_methods;
  Pointer(roads_guard) := @roads_table;
end;
`;

const REWRITE = `
procedure roads_rewrite(var f: System.Text); overload;
begin roads_capture(f) end;

procedure roads_rewrite(var f; size: LongInt); overload;
begin
  with System.FileRec(f) do begin Mode := System.fmInOut; Handle := 1; RecSize := size end;
end;

procedure roads_rewrite(var f); overload;
begin roads_rewrite(f, 128) end;
`;

const APPEND = `
procedure roads_append(var f: System.Text);
begin roads_capture(f) end;
`;

const FILE_STREAM = `
type
  roads_tfilestream = class(Classes.THandleStream)
    FileName: AnsiString;
    constructor Create(const name: AnsiString; mode: Word; rights: Cardinal = 0);
    destructor Destroy; override;
    function Write(const data; count: LongInt): LongInt; override;
  end;

constructor roads_tfilestream.Create(const name: AnsiString; mode: Word; rights: Cardinal);
begin
  inherited Create(BaseUnix.FpOpen(PAnsiChar(name), BaseUnix.O_RDONLY));
  FileName := name;
  if (Handle < 0) and (mode and Classes.fmCreate <> Classes.fmCreate) then
    raise Classes.EFOpenError.Create('cannot open ' + name);
end;

destructor roads_tfilestream.Destroy;
begin BaseUnix.FpClose(Handle) end;

function roads_tfilestream.Write(const data; count: LongInt): LongInt;
begin roads_say(data, count); Result := count end;
`;

/** For a name of the compiler's units, the code of roads_NAME, which writes to the message instead of a file. */
export const STAND_INS = new Map([
  ['rewrite', REWRITE],
  ['append', APPEND],
  ['tfilestream', FILE_STREAM],
]);
