-- A class without a note has its parents' models, and not its own attributes.

note
	model: a

deferred class A

feature

	a: INTEGER -- expect: complete, sound, feasible

end

note
	model: b

deferred class B

feature

	b: INTEGER -- expect: complete, sound, feasible

end

deferred class C

inherit
	A
	B

feature

	c: INTEGER -- expect: incomplete, sound, feasible

	inherited: INTEGER -- expect: complete, sound, feasible
		deferred
		ensure
			(a + b = b + a) implies Result = 0
		end

	reads_both -- expect: complete, sound, feasible
		require
			a > b
		deferred
		ensure
			a = 0
		end

	reads_own -- expect: complete, unsound, feasible
		require
			c > 0
		deferred
		ensure
			a = 0
		end

end
