-- An heir whose note lists nothing changes nothing, whatever its parent's note lists.
note model: n
deferred class DIAL feature
	n: INTEGER -- expect: complete, sound, feasible
	turn note modify: n deferred end -- expect: incomplete, sound, feasible
end

note model: n
class STUCK_DIAL inherit DIAL feature
	turn note modify: nothing__ do end -- expect: complete, sound, feasible
end
