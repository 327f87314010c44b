note
	model: n

deferred class BRANCHES

feature

	n: INTEGER

	no_else (x: INTEGER): INTEGER
		require
			p0: x >= 0
		deferred
		ensure
			q0: Result = inspect x when 0 then 1 when 1 .. 3, 7 then 2 end
		end

	letters (c: CHARACTER): BOOLEAN
		require
			p0: c = 'm'
		deferred
		ensure
			q0: ((inspect c when 'a' .. 'l' then 1 when 'n' .. 'z' then 2 else 3 end) = 3) implies Result
		end

	empty_range (x: INTEGER): BOOLEAN
		deferred
		ensure
			q0: ((inspect x when 3 .. 1 then 1 when -5 .. -1 then 0 * (1 // x) else 0 end) = 0) implies Result
		end

	branch_void (s: detachable STRING): BOOLEAN
		deferred
		ensure
			q0: ((if attached s as t then t.count elseif s = Void then 0 else -1 end) >= 0) implies Result
		end

	branch_strings (b: BOOLEAN): BOOLEAN
		deferred
		ensure
			q0: ((attached {STRING_8} (if b then "a" else {STRING_32} "a" end)) = b) implies Result
		end

	branch_arrays (b: BOOLEAN; a: ARRAY [INTEGER]): BOOLEAN
		require
			p0: b
		deferred
		ensure
			q0: ((if b then a.twin else a end) /= a and (if b then a.twin else a end).count = a.count) implies Result
		end

	branch_void_string (b: BOOLEAN): BOOLEAN
		deferred
		ensure
			q0: (((if b then "a" else Void end) = Void) = not b) implies Result
		end

	xor_strict (x: INTEGER): BOOLEAN
		deferred
		ensure
			q0: Result = (x = 0 xor 1 // x = 1)
		end

	old_guarded (s: detachable STRING)
		deferred
		ensure
			q0: s /= Void implies n = old s.count
			q1: s = Void implies n = 0
		end

feature {NONE}

	spare: detachable ANY

end
