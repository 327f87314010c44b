class MAIN create make feature

	make
		local
			shape: SHAPE
			box: BOX [SQUARE]
			any: ANY
		do
			create {SQUARE} shape
			say (shape.name)
			say (shape.another.name)
			create {TWO_WAYS} shape
			say (shape.name)
			create box.make
			say (box.item.name)
			any := box
			say (attached {BOX [SHAPE]} any)
			say (attached {BOX [TWO_WAYS]} any)
			say (any.generating_type.name)
			say ((create {HOLDER [INTEGER]}).nothing)
			say ((create {HOLDER [detachable STRING]}).nothing = Void)
			say ({SHAPE}.sides_of_none)
		end

	say (value: detachable ANY)
		do
			print (value)
			print ("%N")
		end

end

class SHAPE feature
	name: STRING do Result := "shape" end
	another: like Current do create Result end
	sides_of_none: INTEGER do Result := -1 ensure class end
end

class SQUARE inherit SHAPE rename name as title redefine title end feature
	title: STRING do Result := "square " + Precursor end
	name: STRING do Result := "its own " + title end
end

class TWO_WAYS
inherit
	SHAPE rename name as first redefine first end
	SHAPE rename name as second redefine second select second end
feature
	first: STRING do Result := "first" end
	second: STRING do Result := "second" end
end

class BOX [G -> SHAPE create default_create end] create make feature
	item: G
	make do create item end
end

class HOLDER [G] feature
	nothing: detachable G do end
end
