/** Softens a grey image. */
public class Blur {
	private static final int[] KERNEL = {
		1, 2, 1,
		2, 4, 2,
		1, 2, 1,
	};

	// @formatter:off
	private static final int[][] NEIGHBOURS = { {-1,-1}, { 0,-1}, { 1,-1},
	                                            {-1, 0}, { 0, 0}, { 1, 0},
	                                            {-1, 1}, { 0, 1}, { 1, 1} };
	// @formatter:on

	static int soften(int[][] image,int x,int y){
	int sum=0;
		for(int i=0;i<KERNEL.length;i++){sum+=KERNEL[i]*image[y+NEIGHBOURS[i][1]][x+NEIGHBOURS[i][0]];}
		return sum
	/ 16;
	}
}
