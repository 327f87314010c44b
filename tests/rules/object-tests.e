-- Object tests follow conformance, with sizes and generic arguments.

deferred class BASE

end

deferred class HEIR

inherit
	BASE

end

frozen class FINAL

end

frozen class CRATE [G]

end

deferred class A

feature

	upward (h: attached HEIR): INTEGER -- expect: complete, sound, feasible
		deferred
		ensure
			(attached {BASE} h) implies Result = 0
		end

	downward (b: attached BASE): INTEGER -- expect: incomplete, sound, feasible
		deferred
		ensure
			(attached {HEIR} b) implies Result = 0
		end

	maybe_void (h: detachable HEIR): INTEGER -- expect: incomplete, sound, feasible
		deferred
		ensure
			(attached {BASE} h) implies Result = 0
		end

	unknown_heir (b: attached BASE): INTEGER -- expect: unknown, sound, feasible
		deferred
		ensure
			(not attached {A} b) implies Result = 0
		end

	frozen_class (f: attached FINAL): INTEGER -- expect: complete, sound, feasible
		deferred
		ensure
			(not attached {A} f) implies Result = 0
		end

	size (n: INTEGER_8): INTEGER -- expect: complete, sound, feasible
		deferred
		ensure
			(not attached {INTEGER_64} n) implies Result = 0
		end

	generic (c: attached CRATE [INTEGER]): INTEGER -- expect: complete, sound, feasible
		deferred
		ensure
			(not attached {CRATE [BOOLEAN]} c) implies Result = 0
		end

	bound (b: attached BASE): INTEGER -- expect: complete, sound, feasible
		deferred
		ensure
			(attached {HEIR} b as h implies h = b) implies Result = 0
		end

end
