-- Listing a parent's model query releases the queries that replace it.

note
	model: n

deferred class A

feature

	n: INTEGER -- expect: complete, sound, feasible

	step -- expect: complete, sound, feasible
		require
			modify_model ("n", Current)
		deferred
		ensure
			n = old n + 1
		end

end

note
	model: m

deferred class REPLACING

inherit
	A

feature

	m: INTEGER -- expect: complete, sound, feasible
		note
			replaces: n
		attribute
		end

	-- expect REPLACING.step: incomplete, unsound, feasible

invariant
	n <= m

end

note
	model: m

deferred class KEEPING

inherit
	A

feature

	m: INTEGER -- expect: complete, sound, feasible

	-- expect KEEPING.step: complete, unsound, infeasible

invariant
	n <= m

end

-- A clause that is written below the note lists the replaced query alone.
note
	model: m, k

deferred class LATER

inherit
	REPLACING

feature

	k: INTEGER -- expect: complete, sound, feasible

	mark -- expect: complete, sound, feasible|unknown
		require
			modify_model (["n", "k"], Current)
		deferred
		ensure
			k = 0
		end

end
