note
	model: n

deferred class TUPLES

feature

	n: INTEGER

	longer: BOOLEAN
		deferred
		ensure
			q0: ([1, 2] /~ [1]) implies Result
		end

	longer_wrongly (x, y: INTEGER): BOOLEAN
		deferred
		ensure
			q0: ([x, y] ~ [x]) implies Result
		end

	any_fields (a, b: ANY; t, u: TUPLE [i: INTEGER]): BOOLEAN
		require
			p0: a = t and b = u and t.i /= u.i
		deferred
		ensure
			q0: (a /~ b) implies Result
		end

	at_least (t: TUPLE [i: INTEGER]): BOOLEAN
		deferred
		ensure
			q0: (t.count = 1) implies Result
		end

	indexed (t: TUPLE [i, j: INTEGER]): BOOLEAN
		deferred
		ensure
			q0: (t.integer_item (2) = t.j) implies Result
		end

	shorter_test (a: ANY; t: TUPLE [i, j: INTEGER]): BOOLEAN
		require
			p0: a = t
		deferred
		ensure
			q0: (attached {TUPLE [k: INTEGER]} a as u and then u.k = t.i) implies Result
		end

	relabelled (a: ANY; t: TUPLE [i: INTEGER]): BOOLEAN
		require
			p0: a = t
		deferred
		ensure
			q0: (attached {TUPLE [k: INTEGER]} a as u and then u.k = t.i) implies Result
		end

	swapped_labels (t: TUPLE [i, j: INTEGER]; u: TUPLE [j, i: INTEGER]): BOOLEAN
		require
			p0: t ~ u
		deferred
		ensure
			q0: (t.i = u.j) implies Result
		end

feature {NONE}

	spare: detachable ANY

end
