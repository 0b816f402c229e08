"""Named operations on vectors of 32-bit lanes, emitted as LLVM instructions for the processor at hand.

AVX-512 gets 16 lanes, AVX2 gets 8 and anything else 4. Only moving values between lanes needs
instructions particular to a processor, and that has a portable form too.
"""

from typing import Any, TypeAlias

from llvmlite import ir
from numba.core import cgutils

Value: TypeAlias = Any
"""An llvmlite value: a vector, a mask (one bit to a lane), an index or a pointer."""

I8, I32, I64 = ir.IntType(8), ir.IntType(32), ir.IntType(64)
MOST_LANES = 16


class Lanes:
    """Emits vector operations through an IR builder, given the target's feature string."""

    def __init__(self, builder: Any, features: str) -> None:
        self.builder = builder
        enabled = features.split(",")
        self.count = 16 if "+avx512f" in enabled else 8 if "+avx2" in enabled else 4
        self.vector = ir.VectorType(I32, self.count)

    def splat(self, number: int) -> Value:
        """Return a constant that has one number in every lane."""
        return ir.Constant(self.vector, [number] * self.count)

    def broadcast(self, address: Value) -> Value:
        """Load one word into every lane."""
        first = self.builder.insert_element(self.splat(0), self.builder.load(address), I32(0))
        return self.builder.shuffle_vector(first, first, self.splat(0))

    def load(self, base: Value, offset: Value) -> Value:
        """Load a vector from `offset` words past `base`."""
        return self.builder.load(self._at(base, offset), align=4)

    def store(self, value: Value, base: Value, offset: Value) -> None:
        """Store a vector at `offset` words past `base`."""
        self.builder.store(value, self._at(base, offset), align=4)

    def is_zero(self, value: Value) -> Value:
        """Return the mask of the lanes that hold 0."""
        return self.builder.icmp_unsigned("==", value, self.splat(0))

    def all_nonzero(self, values: list[Value]) -> Value:
        """Return the mask of the lanes in which no value is 0.

        The least value is found pair by pair, because in a chain of tests each would wait for the last.
        """
        while len(values) > 1:
            values = [*values[2:], self._call(f"llvm.umin.v{self.count}i32", self.vector, *values[:2])]
        return self.builder.icmp_unsigned("!=", values[0], self.splat(0))

    def without(self, value: Value, bits: Value) -> Value:
        """Return `value` with the given bits cleared."""
        return self.builder.and_(value, self.builder.not_(bits))

    def lowest_bit(self, value: Value) -> Value:
        """Keep only the lowest set bit of each lane."""
        return self.builder.and_(value, self.builder.sub(self.splat(0), value))

    def bit(self, position: Value) -> Value:
        """Return 1 << position, and 0 where the position is negative or past 31."""
        if self.count > 4:
            name = "llvm.x86.avx512.psllv.d.512" if self.count == 16 else "llvm.x86.avx2.psllv.d.256"
            return self._call(name, self.vector, self.splat(1), position)
        inside = self.builder.icmp_unsigned("<", position, self.splat(32))
        return self.builder.select(inside, self.builder.shl(self.splat(1), position), self.splat(0))

    def window(self, high: Value, low: Value, start: Value) -> Value:
        """Return the 32 bits of a 64-bit number that begin at bit `start`, from 0 to 31."""
        return self._call(f"llvm.fshr.v{self.count}i32", self.vector, high, low, start)

    def position(self, bit: Value) -> Value:
        """Undo `bit`: a power of two, as a float, has its position in the exponent."""
        as_float = self.builder.sitofp(bit, ir.VectorType(ir.FloatType(), self.count))
        exponent = self.builder.lshr(self.builder.bitcast(as_float, self.vector), self.splat(23))
        return self.builder.and_(self.builder.add(exponent, self.splat(1)), self.splat(31))

    def bit_count(self, value: Value) -> Value:
        """Count the set bits of each lane."""
        return self._call(f"llvm.ctpop.v{self.count}i32", self.vector, value)

    def how_many(self, mask: Value) -> Value:
        """Return the number of lanes that a mask selects, as an index."""
        return self.builder.ctpop(self._as_index(mask))

    def packing(self, mask: Value) -> Value:
        """Return the shuffle that moves the selected lanes to the front."""
        if self.count == 16:
            return self._avx512_shuffle("compress", mask)
        lanes = range(self.count)
        table = [sorted(lanes, key=lambda i: not (bits >> i) & 1) for bits in range(1 << self.count)]
        return self._look_up("packing", table, mask)

    def spreading(self, mask: Value) -> Value:
        """Return the shuffle that moves the front lanes to the selected ones."""
        if self.count == 16:
            return self._avx512_shuffle("expand", mask)
        lanes = range(self.count)
        table = [[(bits % (1 << i)).bit_count() for i in lanes] for bits in range(1 << self.count)]
        return self._look_up("spreading", table, mask)

    def shuffled(self, value: Value, shuffle: Value) -> Value:
        """Return the vector whose lane i is the lane `shuffle[i]` of `value`."""
        if self.count > 4:
            name = "llvm.x86.avx512.permvar.si.512" if self.count == 16 else "llvm.x86.avx2.permd"
            return self._call(name, self.vector, value, shuffle)
        result = self.splat(0)
        for lane in map(I32, range(self.count)):
            source = self.builder.extract_element(shuffle, lane)
            result = self.builder.insert_element(result, self.builder.extract_element(value, source), lane)
        return result

    def _avx512_shuffle(self, instruction: str, mask: Value) -> Value:
        ramp = ir.Constant(self.vector, list(range(16)))
        return self._call(f"llvm.x86.avx512.mask.{instruction}.v16i32", self.vector, ramp, ramp, mask)

    def _look_up(self, name: str, table: list[list[int]], mask: Value) -> Value:
        module, name = self.builder.module, f"costas.{name}.{self.count}"
        entries = cgutils.make_bytearray(bytes(lane for row in table for lane in row))
        constant = module.globals.get(name) or cgutils.global_constant(module, name, entries)
        offset = self.builder.mul(self._as_index(mask), I64(self.count))
        row = self.builder.gep(constant, [I64(0), offset])
        narrow = self.builder.bitcast(row, ir.VectorType(I8, self.count).as_pointer())
        return self.builder.zext(self.builder.load(narrow, align=1), self.vector)

    def _as_index(self, mask: Value) -> Value:
        return self.builder.zext(self.builder.bitcast(mask, ir.IntType(self.count)), I64)

    def _at(self, base: Value, offset: Value) -> Value:
        return self.builder.bitcast(self.builder.gep(base, [offset]), self.vector.as_pointer())

    def _call(self, name: str, result: Any, *arguments: Value) -> Value:
        signature = ir.FunctionType(result, [argument.type for argument in arguments])
        return self.builder.call(cgutils.get_or_insert_function(self.builder.module, signature, name), arguments)
