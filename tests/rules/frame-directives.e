-- `modify` lists objects. `modify_model` and `modify_field` list their queries.

note
	model: a, b

deferred class A

feature

	a: INTEGER -- expect: complete, sound, feasible

	b: INTEGER -- expect: complete, sound, feasible

	object -- expect: complete, sound, feasible
		require
			modify (Current)
		deferred
		ensure
			a = 0
			b = 0
		end

	object_loose -- expect: incomplete, sound, feasible
		require
			modify (Current)
		deferred
		ensure
			a = 0
		end

	model -- expect: complete, sound, feasible
		require
			modify_model ("a", Current)
		deferred
		ensure
			a = b
		end

	model_loose -- expect: incomplete, sound, feasible
		require
			modify_model (["a", "b"], Current)
		deferred
		ensure
			a = 0
		end

	field -- expect: complete, sound, feasible
		require
			modify_field ("a", Current)
		deferred
		ensure
			a = b
		end

	two_objects (other: A) -- expect: incomplete, sound, feasible
		require
			modify_model ("a", [Current, other])
		deferred
		ensure
			a = 0
		end

	nothing -- expect: complete, sound, feasible
		require
			modify ([])
		deferred
		end

end
