-- `twin`, `create` and manifest strings and arrays give new objects.

note
	model: n

deferred class A

feature

	n: INTEGER -- expect: complete, sound, feasible

	twin_is_new (a: attached A): INTEGER -- expect: complete, sound, feasible
		deferred
		ensure
			(a.twin /= a) implies Result = 0
		end

	twin_is_equal (a: attached A): INTEGER -- expect: complete, sound, feasible
		deferred
		ensure
			(a.twin.n = a.n) implies Result = 0
		end

	twin_is_same (a: attached A): INTEGER -- expect: incomplete, sound, feasible
		deferred
		ensure
			(a.twin = a) implies Result = 0
		end

	created (c: CELL [INTEGER]): INTEGER -- expect: complete, sound, feasible
		deferred
		ensure
			(c /= create {CELL [INTEGER]}.put (1)) implies Result = 0
		end

	string (s: STRING): INTEGER -- expect: complete, sound, feasible
		deferred
		ensure
			(s /= "a") implies Result = 0
		end

	array (a: ARRAY [INTEGER]): INTEGER -- expect: complete, sound, feasible
		deferred
		ensure
			(a /= <<1>>) implies Result = 0
		end

end
