-- A parent that is not found is an error, and the other classes are still judged.
-- diagnostic: NOBODY
-- exit: 2

deferred class A

inherit
	NOBODY

end

deferred class B

feature

	n: INTEGER -- expect: complete, sound, feasible

end
