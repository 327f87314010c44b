-- An overlay for a class that is not found is an error.
-- arguments: a.e --overlay overlay.e
-- diagnostic: NOBODY
-- exit: 2

deferred class A

feature

	n: INTEGER -- expect: complete, sound, feasible

end
