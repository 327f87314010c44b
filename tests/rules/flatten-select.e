-- A call through the parent's type reaches the selected version.

deferred class A

feature

	value: INTEGER -- expect: incomplete, sound, feasible
		deferred
		end

end

note
	model: one, two

deferred class B

inherit
	A rename value as one redefine one select one end
	A rename value as two redefine two end

feature

	one: INTEGER -- expect: complete, sound, feasible
		deferred
		ensure then
			Result = 1
		end

	two: INTEGER -- expect: complete, sound, feasible
		deferred
		ensure then
			Result = 2
		end

	selected: INTEGER -- expect: complete, sound, feasible
		deferred
		ensure
			(attached {A} Current as a and then a.value = 1) implies Result = 0
		end

	other: INTEGER -- expect: incomplete, sound, feasible
		deferred
		ensure
			(attached {A} Current as a and then a.value = 2) implies Result = 0
		end

end
