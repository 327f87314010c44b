note
	model: v

deferred class PAPER

feature

	v: INTEGER
	lazy (s: MML_FINITE_SET [INTEGER]): INTEGER
		require
			s.count = 1; s [2]; not (s * create {MML_AGENT_SET [INTEGER]}.such_that (agent (x: INTEGER): BOOLEAN  do Result := 10 // x = 5 end)).is_empty
		deferred
		end

	lazy_has : INTEGER
		require
			(create {MML_AGENT_SET [INTEGER]}.such_that (agent (x: INTEGER): BOOLEAN  do Result := 10 // x = 5 end)).has (2)
		deferred
		end

	lazy_seq (q: MML_FINITE_SEQUENCE [INTEGER]): MML_FINITE_SET [INTEGER]
		require
			q /= Void
		deferred
		ensure
			Result |=| (q.domain * create {MML_AGENT_SET [INTEGER]}.such_that (agent (i: INTEGER; z: MML_FINITE_SEQUENCE [INTEGER]): BOOLEAN do Result := z [i] > 0 end (?, q)))
		end

	lazy_map (m: MML_FINITE_MAP [INTEGER, INTEGER]): MML_FINITE_MAP [INTEGER, INTEGER]
		require
			m /= Void
		deferred
		ensure
			Result |=| (m | create {MML_AGENT_SET [INTEGER]}.such_that (agent (i: INTEGER; z: MML_FINITE_MAP [INTEGER, INTEGER]): BOOLEAN do Result := z [i] > 0 end (?, m)))
		end

	lazy_ref (s: MML_FINITE_SET [PAPER]): INTEGER
		require
			not s.has (Void); (s * create {MML_AGENT_SET [PAPER]}.such_that (agent (x: PAPER): BOOLEAN  do Result := x.v > 0 end)).is_empty
		deferred
		end

	char_set (s: MML_FINITE_SET [CHARACTER]): INTEGER
		require
			s.is_integer_set
		deferred
		end

	long_set (s: MML_FINITE_SET [INTEGER_64]): INTEGER
		require
			not s.is_integer_set
		deferred
		end

	char_interval (s: MML_FINITE_SET [CHARACTER]): INTEGER
		require
			s.is_interval
		deferred
		end

	nat_refl : INTEGER
		require
			(create {MML_AGENT_ENDORELATION [NATURAL]}.such_that (agent (x, y: NATURAL): BOOLEAN  do Result := x >= 0 end)).reflexive
		deferred
		end

	nat_refl_u : INTEGER
		require
			not (create {MML_AGENT_ENDORELATION [NATURAL]}.such_that (agent (x, y: NATURAL): BOOLEAN  do Result := x >= 0 end)).reflexive
		deferred
		end

	int_total : INTEGER
		require
			(create {MML_AGENT_ENDORELATION [INTEGER]}.such_that (agent (x, y: INTEGER): BOOLEAN  do Result := x <= y end)).total
		deferred
		end

	rel_lazy : INTEGER
		require
			(create {MML_AGENT_ENDORELATION [INTEGER]}.such_that (agent (x, y: INTEGER): BOOLEAN  do Result := x \\ y = 0 end)).has (4, 2)
		deferred
		end

	first_index (q: MML_FINITE_SEQUENCE [INTEGER]): INTEGER
		require
			q.count = 3; q.first_index_of (1) = 2; q.last_index_of (1) = 3
		deferred
		end

	bag_rem (b: MML_FINITE_BAG [INTEGER]): INTEGER
		require
			b [1] = 0; b.removed (1).count >= 0
		deferred
		end

	bits : INTEGER
		require
			(create {MML_BIT_VECTOR}.make (6)).count = 3 and not (create {MML_BIT_VECTOR}.make (6)) [1]
		deferred
		end

	bits_repl (b: MML_BIT_VECTOR): INTEGER
		require
			b.count = 2; b.prepended (True).last /= b.but_last.last
		deferred
		end

	inf_seq (m: MML_FINITE_MAP [INTEGER, INTEGER]): INTEGER
		require
			m.count = 2; m.inverse.domain.count = 1; m.inverse.count = 2
		deferred
		end

	complement (r: MML_FINITE_RELATION [INTEGER, INTEGER]): INTEGER
		require
			r.is_empty; r.complement [1, 2]
		deferred
		end

	inf_arg (s: MML_SET [INTEGER]): INTEGER
		require
			s /= Void; not s.is_finite
		deferred
		end

	single_conv (s: MML_FINITE_SET [INTEGER]): INTEGER
		require
			s.count = 2; (s - create {MML_FINITE_SET [INTEGER]}.singleton (1)).count = 1
		deferred
		end

end
