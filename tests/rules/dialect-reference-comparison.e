-- `=` on MML values means equal content, with a warning where it tests references at run time.
-- arguments: --dialect 2012
-- diagnostic: reference

deferred class A

feature

	same (a, b: MML_SET [INTEGER]): INTEGER -- expect: complete, sound, feasible
		require
			a |=| b
		deferred
		ensure
			(a = b) implies Result = 0
		end

end
