-- `across` visits the items of values and standard containers. Those of another class are unknown.
-- diagnostic: no contract says which items

note
	model: items

deferred class BAG_OF_INTEGERS

inherit
	ITERABLE [INTEGER]

feature

	items: MML_SET [INTEGER] -- expect: complete, sound, feasible

end

deferred class A

feature

	model (s: MML_SET [INTEGER]): INTEGER -- expect: complete, sound, feasible
		require
			across s as c all c.item > 0 end
		deferred
		ensure
			(not s.has (0)) implies Result = 0
		end

	model_loose (s: MML_SET [INTEGER]): INTEGER -- expect: incomplete, sound, feasible
		require
			across s as c some c.item > 0 end
		deferred
		ensure
			(not s.has (0)) implies Result = 0
		end

	string (s: attached STRING): INTEGER -- expect: complete, sound, feasible
		require
			s.count > 0
			∀ c: s ¦ c = 'a'
		deferred
		ensure
			(s [1] = 'a') implies Result = 0
		end

	interval (n: INTEGER): INTEGER -- expect: complete, sound, feasible
		require
			∃ i: 1 |..| 3 ¦ i = n
		deferred
		ensure
			(n <= 3) implies Result = 0
		end

	container (a: attached ARRAY [INTEGER]): INTEGER -- expect: complete, sound, feasible
		require
			a.valid_index (1)
			across a is x all x = 0 end
		deferred
		ensure
			(a [1] = 0) implies Result = 0
		end

	other (b: attached BAG_OF_INTEGERS): INTEGER -- expect: unsupported, unsupported, unknown
		require
			across b as c all c.item > 0 end
		deferred
		ensure
			(not b.items.has (0)) implies Result = 0
		end

end
