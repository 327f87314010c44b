note
	model: v

deferred class TUPLES

feature

	v: INTEGER
	feature {NONE}
	digest (t: TUPLE): INTEGER deferred end
feature
	store (a, b: TUPLE): BOOLEAN
		require
			a /= b
		deferred
		ensure
			Result
		end

	operands : TUPLE
		deferred
		end

	two (a, b: TUPLE): INTEGER
		require
			digest (a) /= digest (b)
		deferred
		end

	set_of (s: MML_SET [TUPLE]): INTEGER
		require
			s.count = 2
		deferred
		end

	longer (a, b: TUPLE [x: INTEGER]): INTEGER
		require
			a.x = b.x; a /~ b
		deferred
		end

	routine (p: FUNCTION [TUPLE, INTEGER]; a, b: TUPLE): INTEGER
		require
			p.item (a) /= p.item (b)
		deferred
		end

end
