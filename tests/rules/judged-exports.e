-- Only creation procedures and what all clients can call are judged. `export` changes that in an heir.

note
	model: n

class A

create
	make

feature

	n: INTEGER -- expect: complete, sound, feasible

	reset -- expect: complete, sound, feasible
		do
		ensure
			n = 0
		end

feature {A}

	selective -- expect: absent
		do
		ensure
			n = 1
		end

feature {NONE}

	make -- expect: complete, sound, feasible; kind creation
		do
		ensure
			n = 0
		end

	secret -- expect: absent
		do
		ensure
			n = 2
		end

end

deferred class B

inherit
	A export {NONE} reset {ANY} secret end

	-- expect B.reset: absent

	-- expect B.secret: complete, sound, feasible

end
