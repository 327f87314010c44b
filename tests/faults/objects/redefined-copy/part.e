note model: v
class PART
feature
	v: INTEGER
end
