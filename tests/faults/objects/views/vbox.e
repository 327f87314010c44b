note model: item
class VBOX [G] feature item: detachable G
end
