-- Two inherited features with one name and different signatures are an error.
-- diagnostic: `f`
-- exit: 2

deferred class A

feature

	f (x: INTEGER): INTEGER -- expect: complete, sound, feasible
		deferred
		ensure
			Result = x
		end

end

deferred class B

feature

	f: INTEGER -- expect: complete, sound, feasible
		deferred
		ensure
			Result = 0
		end

end

deferred class C

inherit
	A
	B

end
