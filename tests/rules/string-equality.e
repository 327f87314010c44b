-- `=` compares the identity of strings, and `~` their class and content. Outcomes compare content.

note
	model: name

deferred class A

feature

	name: attached STRING -- expect: complete, sound, feasible

	identity (a, b: attached STRING): INTEGER -- expect: incomplete, sound, feasible
		require
			a ~ b
		deferred
		ensure
			(a = b) implies Result = 0
		end

	content (a, b: attached STRING): INTEGER -- expect: complete, sound, feasible
		require
			a ~ b
		deferred
		ensure
			(a.count = b.count) implies Result = 0
		end

	classes (a: attached STRING_8; b: attached IMMUTABLE_STRING_8): INTEGER -- expect: complete, sound, feasible
		deferred
		ensure
			(a /~ b) implies Result = 0
		end

	set (s: attached STRING) -- expect: complete, sound, feasible
		deferred
		ensure
			name ~ s
		end

	resize -- expect: incomplete, sound, not infeasible
		deferred
		ensure
			name.count = 1
		end

end
