namespace LogicTools.Runtime.Bytecode;

/// <summary>
/// In a built function, a register is given by its offset in bytes, and a jump's target by its distance in bytes.
/// </summary>
/// <param name="Next">The number of the instruction after it.</param>
public readonly record struct Instruction(OpCode Op, int A, int B, int C, int Next = 0)
{
    internal const int RegisterBytes = 16;
}

/// <summary>
/// A, B and C are registers unless said otherwise; constants sit in registers too. A result goes to A, and a jump's
/// target is A.
/// </summary>
public enum OpCode
{
    /// <summary>A = B.</summary>
    Move,

    /// <summary>A = B, for numbers, which need no write barrier.</summary>
    MoveNumber,

    // A = B op C. Integers are 32-bit, and overflow is an error.
    AddInteger,
    SubtractInteger,
    MultiplyInteger,
    DivideInteger,
    ModuloInteger,
    AddReal,
    SubtractReal,
    MultiplyReal,
    DivideReal,
    ModuloReal,
    PowerReal,
    Concatenate,

    /// <summary>A = the ordinal order of strings B and C: below, at or above zero.</summary>
    CompareText,

    // A = B, converted. A real loses its fraction.
    IntegerToReal,
    RealToInteger,

    Jump,

    /// <summary>A backward jump, where a run can be stopped.</summary>
    Loop,

    /// <summary>Adds 1 to integer B, and loops unless it is then above C.</summary>
    CountUp,

    // Jump when B op C.
    JumpIfEqualInteger,
    JumpIfUnequalInteger,
    JumpIfLessInteger,
    JumpIfAtMostInteger,
    JumpIfEqualReal,
    JumpIfUnequalReal,
    JumpIfLessReal,
    JumpIfAtMostReal,
    JumpIfSameReference,
    JumpIfOtherReference,

    // Between A and slot number C of aggregate B.
    LoadSlot,
    StoreSlot,
    AddressOfSlot,

    // Between A and the element of array B whose index is in C, checked.
    LoadElement,
    StoreElement,
    AddressOfElement,

    // Between A and the slot whose address is in B.
    LoadIndirect,
    StoreIndirect,

    // The same for numbers. They copy the bits alone, since a temporary may still hold an old reference.
    LoadNumberSlot,
    StoreNumberSlot,
    LoadNumberElement,
    StoreNumberElement,
    LoadNumberIndirect,
    StoreNumberIndirect,

    /// <summary>A = the number in global C of the fiber's run.</summary>
    LoadGlobal,

    /// <summary>A = the address of register B.</summary>
    AddressOfRegister,

    /// <summary>A = a zeroed aggregate of the shape in B.</summary>
    NewAggregate,

    /// <summary>Overwrites aggregate A with B in place, so that addresses into A stay good.</summary>
    CopyAggregate,

    /// <summary>A = a new copy of aggregate B.</summary>
    CloneAggregate,

    /// <summary>A = a pointer to a new heap block of the shape in B.</summary>
    Allocate,

    /// <summary>Frees the block that A points to.</summary>
    Free,

    /// <summary>A = the slots of the block that B points to, checked.</summary>
    Dereference,

    /// <summary>Fails when handle A is NULL.</summary>
    RequireHandle,

    /// <summary>A = callee number B, with arguments from register C on.</summary>
    Call,

    /// <summary>A = native number B, with arguments from register C on.</summary>
    CallNative,

    /// <summary>Returns A.</summary>
    Return,

    /// <summary>Stops the run with the message in A.</summary>
    Fail,

    /// <summary>Tells the observer that a statement starts. Emitted only for a debugger or a trace.</summary>
    Statement,
}
