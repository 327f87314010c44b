note
	model: set

deferred class AGENT_SETS

feature

	set: MML_FINITE_SET [INTEGER]
	keep_divisors 
		require
			set /= Void; not set.has (0)
		deferred
		ensure
			set |=| (old set * create {MML_AGENT_SET [INTEGER]}.such_that (agent (x: INTEGER): BOOLEAN do Result := 12 \\ x = 0 end))
		end

	nat_has : INTEGER
		require
			not (create {MML_AGENT_ENDORELATION [NATURAL_8]}.such_that (agent (x, y: NATURAL_8): BOOLEAN do Result := x.to_integer_32 > 255 end)).has (1, 1)
		deferred
		end

	nat_irrefl : INTEGER
		require
			(create {MML_AGENT_ENDORELATION [NATURAL_8]}.such_that (agent (x, y: NATURAL_8): BOOLEAN do Result := x.to_integer_32 > 255 end)).irreflexive
		deferred
		end

end
